"""The upstream desks' words: periods, and what a premium is over."""
