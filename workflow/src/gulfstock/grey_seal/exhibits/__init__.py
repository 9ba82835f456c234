"""The grey seal chapter: all herds together, then each one's fit and checks."""
