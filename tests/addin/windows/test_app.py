"""The app's icon and its server, on Windows Python."""

READ_LINK = """
import sys, pythoncom
from win32com.shell import shell
link = pythoncom.CoCreateInstance(shell.CLSID_ShellLink, None, pythoncom.CLSCTX_INPROC_SERVER, shell.IID_IShellLink)
link.QueryInterface(pythoncom.IID_IPersistFile).Load(sys.argv[1])
print(link.GetPath(shell.SLGP_RAWPATH)[0], link.GetArguments())
"""
OPEN_PAGE = """
import subprocess, sys, urllib.request as web
app = subprocess.Popen([sys.executable, "-m", "xl_lca", "app", "--no-browser"], stdout=subprocess.PIPE, text=True)
try:
    browser = web.build_opener(web.ProxyHandler({}), web.HTTPCookieProcessor())
    print(browser.open(app.stdout.readline().strip(), timeout=600).read().decode())
finally:
    app.kill()
"""
# The shell opens the icon, and the app has the shell open a browser: here, a command that notes the address.
DOUBLE_CLICK = r"""
import json, os, pathlib, sys, tempfile, time, urllib.request as web, winreg
told = pathlib.Path(sys.executable).with_name("address.txt")
note = f"import sys; open(r'{told}', 'w').write(sys.argv[1])"
command = f'"{sys.executable}" -c "{note}" "%1"'
winreg.SetValue(winreg.HKEY_CLASSES_ROOT, r"http\shell\open\command", winreg.REG_SZ, command)
def wait(is_there):
    end = time.time() + 180
    while not is_there():
        assert time.time() < end
        time.sleep(0.2)
def ask(path, body=None):
    sent = body if isinstance(body, bytes | None) else json.dumps(body).encode()
    request = web.Request(told.read_text() + path, sent, {"Content-Type": "application/json"})
    return json.load(web.build_opener(web.ProxyHandler({})).open(request, timeout=600))
os.environ["TMP"] = os.environ["TEMP"] = temporary = tempfile.mkdtemp()
os.startfile(sys.argv[1])
wait(lambda: told.exists() and told.read_text())
try:
    car = ask("files?name=car.yaml", b"{powertrain: gasoline, curb_mass_kg: 1500, fuel_l_100km: 6.5}")
    job = ask("jobs", {"action": "open", "files": [car["id"]]})["job"]
    wait(lambda: "outcome" in ask(f"jobs/{job}"))
    print(ask("state")["workbook"]["figures"][0]["shown"], len(os.listdir(temporary)))
finally:
    ask("quit", {})
wait(lambda: not os.listdir(temporary))
"""


def test_the_icon_starts_the_app_with_no_console(windows):
    """Under wine a link's target comes back through the code page, so this Python has a plain path."""
    user = windows.start(windows.linked_python(windows.prefix / "drive_c" / "Python311"))
    status, printed = user.xl_lca("app", "--shortcut")
    assert status == 0, printed
    icon = windows.path(windows.home / "Desktop/xl-lca.lnk")
    _, target = user.python("-c", READ_LINK, icon)
    assert target.strip() == r"C:\Python311\pythonw.exe -E -P -m xl_lca.app"
    status, printed = user.python("-c", DOUBLE_CLICK, icon)
    assert (status, printed.strip()) == (0, "255.50 1"), printed


def test_the_page_is_served_at_the_printed_address(user):
    status, page = user.python("-c", OPEN_PAGE)
    assert (status, "<title>xl-lca" in page) == (0, True), page
