"""Prints, as JSON, the cells that openpyxl finds in each workbook that is named."""
import datetime
import json
import sys
import warnings

from openpyxl import load_workbook
from openpyxl.utils.escape import unescape

warnings.simplefilter("ignore")
HALF_A_SECOND = datetime.timedelta(milliseconds=500)


def plain(value):
    if isinstance(value, datetime.datetime):
        return (value + HALF_A_SECOND).isoformat(timespec="seconds")
    if isinstance(value, datetime.date):
        return f"{value.isoformat()}T00:00:00"
    if isinstance(value, datetime.time):
        return plain(datetime.datetime.combine(datetime.date.min, value))[11:]
    if isinstance(value, datetime.timedelta):
        return f"{value.total_seconds()} seconds"
    if isinstance(value, str):
        return unescape(value).replace("\r\n", "\n").replace("\r", "\n")
    return value


def cells_of(path):
    return {
        f"{sheet.title}!{cell.row},{cell.column}": plain(cell.value)
        for sheet in load_workbook(path, data_only=True).worksheets
        for row in sheet.iter_rows()
        for cell in row
        if cell.value is not None and str(cell.value).strip()
    }


print(json.dumps({path: cells_of(path) for path in sys.argv[1:]}))
