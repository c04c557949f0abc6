"""Drives one headless LibreOffice. It runs in the system's Python, which has the UNO bindings; one JSON line a step."""

import json
import re
import subprocess
import sys
import time
import uuid

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

_CELL = re.compile(r"(.+)!([A-Z]+)(\d+)")


def options(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


class Office:
    def __init__(self, soffice, profile_url):
        pipe = f"pipe,name=xl-lca-test-{uuid.uuid4().hex};urp;"
        command = [soffice, f"-env:UserInstallation={profile_url}", "--headless", "--norestore", f"--accept={pipe}"]
        self.process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        local = uno.getComponentContext()
        resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
        for _ in range(600):
            try:
                context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
                break
            except NoConnectException:
                time.sleep(0.1)
        self.desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        self.document = None

    def open(self, url):
        if self.document:
            self.document.close(True)
        # Macros are allowed as the profile's own settings say, as when a user opens the file.
        self.document = self.desktop.loadComponentFromURL(url, "_blank", 0, options(Hidden=True, MacroExecutionMode=3))

    def cells(self, where):
        if "!" in where:
            sheet, reference = where.split("!")
            return self.document.Sheets.getByName(sheet).getCellRangeByName(reference)
        return self.document.NamedRanges.getByName(where).ReferredCells

    def get(self, where):
        cell = self.cells(where).getCellByPosition(0, 0)
        return cell.String if cell.getError() else cell.DataArray[0][0]

    def table(self, where):
        return self.cells(where).DataArray

    def set(self, where, value):
        cell = self.cells(where).getCellByPosition(0, 0)
        cell.setFormula(value) if isinstance(value, str) else cell.setValue(value)

    def try_out(self, cells, wanted):
        """Types values into cells, reads the wanted ones, and puts back what was there."""
        columns = {}
        for where, value in cells:
            sheet, letters, row = _CELL.fullmatch(where if "!" in where else self._address(where)).groups()
            columns.setdefault((sheet, letters), {})[int(row)] = (
                f"'{value}" if isinstance(value, str) else "" if value is None else repr(value)
            )
        self.document.enableAutomaticCalculation(False)
        before = []
        # A column at a time, since each call takes a millisecond.
        for (sheet, letters), values in columns.items():
            block = self.cells(f"{sheet}!{letters}{min(values)}:{letters}{max(values)}")
            before.append((block, rows := block.getFormulaArray()))
            block.setFormulaArray(tuple((values.get(at, old),) for at, (old,) in enumerate(rows, min(values))))
        self.document.enableAutomaticCalculation(True)
        found = {where: self.get(where) for where in wanted}
        self.document.enableAutomaticCalculation(False)
        for block, rows in before:
            block.setFormulaArray(rows)
        return found

    def _address(self, name):
        return self.cells(name).AbsoluteName.replace("$", "").replace(".", "!")

    def errors(self, sheets):
        """The cells that show an error value."""
        found = (self.document.Sheets.getByName(sheet).queryFormulaCells(4).RangeAddressesAsString for sheet in sheets)
        return [each for each in found if each]

    def insert_row(self, sheet, row):
        self.document.Sheets.getByName(sheet).Rows.insertByIndex(row - 1, 1)

    def delete_rows(self, sheet, row, count):
        self.document.Sheets.getByName(sheet).Rows.removeByIndex(row - 1, count)

    def sort(self, where, column):
        """Upwards, by the column with this number within the range."""
        field = uno.createUnoStruct("com.sun.star.table.TableSortField")
        field.Field, field.IsAscending = column - 1, True
        fields = uno.Any("[]com.sun.star.table.TableSortField", (field,))
        self.cells(where).sort(options(SortFields=fields, ContainsHeader=False))

    def insert_column(self, sheet, column):
        self.document.Sheets.getByName(sheet).Columns.insertByIndex(column - 1, 1)

    def move_column(self, sheet, cells, to):
        source, target = self.cells(f"{sheet}!{cells}"), self.cells(f"{sheet}!{to}")
        self.document.Sheets.getByName(sheet).moveRange(target.CellAddress, source.RangeAddress)

    def define(self, name, content):
        self.document.NamedRanges.addNewByName(name, content, uno.createUnoStruct("com.sun.star.table.CellAddress"), 0)

    def rename(self, sheet, name):
        self.document.Sheets.getByName(sheet).Name = name

    def calculate_all(self):
        self.document.calculateAll()

    def calls(self):
        self.document.calculate()
        address = "vnd.sun.star.script:Standard.XlLca.XlLcaCallCount?language=Basic&location=application"
        return self.document.ScriptProvider.getScript(address).invoke((), (), ())[0]

    def save(self, url):
        kind = "MS Excel 97" if url.endswith(".xls") else "Calc MS Excel 2007 XML"
        self.document.storeToURL(url, options(FilterName=kind))

    def quit(self):
        try:
            if self.document:
                self.document.close(True)
            self.desktop.terminate()
            self.process.wait(20)
        finally:
            self.process.kill()


office = Office(*sys.argv[1:])
try:
    for line in sys.stdin:
        step, *arguments = json.loads(line)
        print(json.dumps(getattr(office, step)(*arguments)), flush=True)
finally:
    office.quit()
