"""Small texts that between them use every frame, row and look that a diagram can have."""

BAKERY = """\
---
title: Bread & "rolls"
---
flowchart TB
  order([Order]) --> kitchen
  subgraph kitchen [Kitchen <1>]
    direction LR
    mix["`**Mix** the *dough*`"] -->|rest| risen{Risen?}
    subgraph oven [Oven]
      bake{{Bake}}
    end
    risen -->|yes| bake
    risen -.->|no| mix
  end
  subgraph shop [Shop]
    shelf[(Shelf)] --- till[/Till/]
  end
  kitchen -->|loaves| shop
  order --x bin((Bin))
  order --o|phone| till
  style oven fill:#ffe9c7,stroke:#c77700,stroke-dasharray:4
  style mix stroke:#cc0000,stroke-width:3px,color:#005500
"""
LIFT = """\
stateDiagram-v2
  state which <<choice>>
  state both <<fork>>
  [*] --> Idle
  Idle --> Moving : call
  state Moving {
    [*] --> Up
    Up --> Up : floor
  }
  Moving --> which
  which --> both
  both --> Idle
  both --> [*]
  note right of Idle : Doors open
"""
LEDGER = r"""digraph Books {
  compound=true; label="The ledger"
  subgraph cluster_a { label="Accounts"; bgcolor=lightyellow
    subgraph cluster_hidden { style=invis; cash; debt [shape=note, label="owed\lto us\l"] }
  }
  entry [shape=record, label="{Entry|{<in> debit|<out> credit}}"]
  audit [shape=plaintext, label=<<table><tr><td bgcolor="pink"><b>Audit</b></td></tr>
    <tr><td port="y">yearly &amp; more</td></tr></table>>]
  {rank=min; clerk [shape=ellipse]}
  clerk -> entry [arrowhead=empty, minlen=2, label=<<i>posts</i>>, fontcolor=blue]
  entry:in -> cash [lhead=cluster_a, arrowhead=tee]
  entry:out -> debt [dir=both, arrowtail=odiamond, arrowhead=dot]
  audit:y -> entry [dir=back, constraint=false]
  audit -> clerk [dir=none]
  audit -> clerk [label=asks]
}
"""
DIAGRAMS = {"bakery": BAKERY, "lift": LIFT, "ledger": LEDGER}
