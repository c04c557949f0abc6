"""What a host calls the file that a task writes."""

import re

from xl_lca.core.tasks import tasks


def next_stem(stem: str, ending: str) -> str:
    """After car-bom comes car-collect, so that names don't grow. No task wrote company-fleet, so that stays whole."""
    writing = (name for name, task in tasks().items() if any(each.role.startswith("output") for each in task.arguments))
    return re.sub(rf"-({'|'.join(map(re.escape, writing))})(-\d+)?$", "", stem) + f"-{ending}"
