"""The exhibit file, which sets up a kiosk. Its keys are a stored format: none is removed or redefined."""
