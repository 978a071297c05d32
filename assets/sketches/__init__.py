"""Firmware for Arduino boards."""
