"""Research analyses of the ECG itself. They diagnose nothing."""
