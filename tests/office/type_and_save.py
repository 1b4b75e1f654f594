"""Opens a workbook in LibreOffice, types the values on standard input under their column ids, and saves it."""
import json
import os
import subprocess
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.util import Date

profile, given, saved = sys.argv[1:]
request = json.load(sys.stdin)
pipe = f"pipe,name=termpress{os.getpid()};urp;"
office = subprocess.Popen(["soffice", profile, "--headless", "--norestore", f"--accept={pipe}"])


def connect():
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(300):
        try:
            context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.2)
    sys.exit("LibreOffice did not start")


def options(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def url(path):
    return uno.systemPathToFileUrl(os.path.abspath(path))


desktop = connect()
try:
    document = desktop.loadComponentFromURL(url(given), "_blank", 0, ())
    if request["date1904"]:
        document.NullDate = Date(1, 1, 1904)
    sheet = document.Sheets.getByIndex(0)
    ids = sheet.getCellRangeByPosition(0, 1, 200, 1).DataArray[0]
    for column, values in request["typed"].items():
        for row, value in enumerate(values):
            # FormulaLocal reads its text as the keyboard would, by the cell's format.
            sheet.getCellByPosition(ids.index(column), row + 2).FormulaLocal = value
    filters = {
        ".csv": options(FilterName="Text - txt - csv (StarCalc)", FilterOptions="59,34,76"),
        ".xlsx": options(FilterName="Calc MS Excel 2007 XML"),
        ".xls": options(FilterName="MS Excel 97"),
        ".ods": options(FilterName="calc8"),
    }
    document.calculateAll()
    document.storeToURL(url(saved), filters[os.path.splitext(saved)[1]])
    document.close(True)
finally:
    desktop.terminate()
    office.wait()
