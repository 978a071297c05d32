"""The two-page PDF that a clinician hands to a client."""
