"""The paper's theorems, one module each, and the stages that they are made of."""
