"""What each result's maps hold and how they look. `ui.layers` and `ui.charts` draw them."""
