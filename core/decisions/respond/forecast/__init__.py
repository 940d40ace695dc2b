"""The hidden state of an outbreak today, and what follows from it.

The past is drawn in one of two ways. `matching` keeps the runs that agree with the findings, which
is exact. Where too few do, `chain` draws the foci's days of infection and the uncertain values,
and `replay` runs the engine with those forced. Either way `ahead` takes the runs on from today.
"""
