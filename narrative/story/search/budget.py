"""The bound on a search's work."""

from narrative.engine.limits.interrupts import yield_point


class BudgetExhausted(Exception):
    """The signal that the limit was reached, so there may be a plan or not."""


class Budget:
    """The number of states that a search may still try."""

    def __init__(self, states: int) -> None:
        self.left = states

    def spend(self, states: int = 1) -> None:
        yield_point()
        self.left -= states
        if self.left < 0:
            raise BudgetExhausted
