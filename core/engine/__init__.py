"""The state of many runs at once, and the steps of the disease.

Four words recur. A *row* is one farm in one run, and a *herd* is a row's animals of one species.
A farm is *touched* in a run once it has a row there. A *cohort* is the animals of a herd that
began a period of the disease on the same day.
"""
