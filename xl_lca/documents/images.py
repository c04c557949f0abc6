"""A user's logo or photograph."""

import io
import warnings
from pathlib import Path

from xl_lca.core.errors import unusable
from xl_lca.core.frozen import frozen
from xl_lca.files.opening import read_bytes

_MOST_MB, _MOST_MEGAPIXELS = 20, 60
# Enough for print at the size that a report gives it.
_LONGEST_SIDE = 1600


@frozen
class Image:
    content: bytes
    media_type: str


def open_image(path: Path) -> Image:
    """Saved anew: upright, small, in colours that every program shows, and without a camera's notes of place."""
    from PIL import Image as Pillow
    from PIL import ImageOps

    content, saved = read_bytes(path, _MOST_MB), io.BytesIO()
    too_large = unusable("documents.image_too_large", path=path, most=_MOST_MEGAPIXELS)
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Pillow.open(io.BytesIO(content), formats=("PNG", "JPEG")) as read,
        ):
            if read.width * read.height > _MOST_MEGAPIXELS * 1e6:
                raise Pillow.DecompressionBombError
            kind, mode = ("png", "RGBA") if read.format == "PNG" else ("jpeg", "RGB")
            image = (ImageOps.exif_transpose(read) or read).convert(mode)
    except Pillow.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise unusable("documents.not_an_image", path=path) from None
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    image.info.clear()
    image.save(saved, kind, quality=90)
    return Image(saved.getvalue(), f"image/{kind}")
