"""A shelf of parts, and the orders that change it."""
import re
from collections import Counter


class Shelf:
    def __init__(self, /, *names: str, **counts: int) -> None:
        self.stock = Counter(names) + Counter(counts)

    def obey(self, order: str, *, times: int = 1) -> None:
        match order.split():
            case ["add", *names]:
                self.stock.update(names * times)
            case ["take" | "drop", name] if self.stock[name] >= times:
                self.stock[name] -= times
            case _:
                raise ValueError(f"cannot {order!r}")


def parts_like(shelf: Shelf, pattern: str) -> list[str]:
    def fits(name: str) -> bool:
        match = re.fullmatch(pattern, name)
        return match is not None

    return [name for name, count in shelf.stock.items()
            if count > 0 and fits(name)]
