"""A reader that a page kills. Workers import this module, so it imports little."""

import os
import signal

from catalint.extract.pdf import reader


def die_on_page_11(path, pages, regions):
    if 10 in pages:
        os.kill(os.getpid(), signal.SIGKILL)
    return reader.read_pages(path, pages, regions)
