"""Devices tried against each other: the lab of a pair, and what is made of its results."""
