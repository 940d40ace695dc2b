"""The trade network itself: measures, contacts, flows and synthetic GTAs."""
