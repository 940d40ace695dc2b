"""The widgets that the dialogs and the results panel share."""
