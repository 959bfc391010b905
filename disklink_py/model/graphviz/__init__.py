"""What Graphviz's attributes mean in the model, whether DOT or a NetworkX graph carries them."""
