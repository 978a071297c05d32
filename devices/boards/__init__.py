"""ECG and PPG boards on a serial port."""
