"""The fish engine: a state-space catch-at-age model of any stock, and catch advice from it."""
