"""Charts that the screens and the report share. They paint on any QPainter, in `theme.colours()`."""
