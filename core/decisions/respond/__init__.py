"""An outbreak under way: areas, contacts, visits and a forecast."""
