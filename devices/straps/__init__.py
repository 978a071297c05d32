"""Bluetooth heart-rate sensors."""
