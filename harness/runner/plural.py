"""A number with its noun."""


def counted(count: int, noun: str) -> str:
    """Such as: 1 rule; 1,200 cases."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
