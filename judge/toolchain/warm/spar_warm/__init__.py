"""Runs one Python script over and over in a single interpreter, inside the sandbox."""
