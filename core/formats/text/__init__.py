"""Text as people save it: encodings, separators, numbers, dates and headings."""
