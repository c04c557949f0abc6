"""What the journey doesn't touch, in real Chromium: dropping, the keyboard, other languages and users' text."""

import pytest
from playwright.sync_api import expect

from tests.app.running import running
from tests.support.cases import ROOT

MARKUP = "<img src=x onerror=alert(1)>"
CAR = f'name: "{MARKUP}"\npowertrain: gasoline\ncurb_mass_kg: 1500\nfuel_l_100km: 6.5\n'
DROP = """(element, files) => {
  const dataTransfer = new DataTransfer();
  for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
  element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


def drop(page, files):
    page.locator("h1").evaluate(DROP, files)
    expect(page.locator("#busy")).to_be_empty()


def test_dropped_files_are_opened_and_their_text_stays_text(app, visit):
    page = visit(app)
    drop(page, {"log.csv": "a,b\n", "car.yaml": CAR})
    expect(page.locator("h1")).to_have_text(MARKUP)
    expect(page.locator(".files .name")).to_have_text("log.csv")
    drop(page, {"huge.yaml": "#" * (20 * 2**20 + 1)})
    expect(page.get_by_role("alert")).to_contain_text("huge.yaml: larger than the limit of 20 MB")

    page.click("#task-bom")
    drop(page, {"parts.csv": f"Part,Material,Mass (kg),{MARKUP}\n{MARKUP},{MARKUP},20,x\n"})
    expect(page.locator(".places tbody th")).to_have_text(MARKUP)
    expect(page.locator(".preview td").first).to_have_text(MARKUP)
    assert page.locator("main img").count() == 0

    page.click("#language")
    expect(page.get_by_role("heading", name="牌号归类")).to_be_visible()
    page.click("#task-calc")
    expect(page.locator("#outcome")).to_contain_text(f"{MARKUP}: 255.50 gCO2e/km，单车 38.33 tCO2e")
    page.click("#task-label")
    page.click("#run")
    expect(page.locator("#outcome img")).not_to_have_js_property("naturalWidth", 0)


def test_a_list_of_cars_by_keyboard_alone(tmp_path, visit):
    (cars := tmp_path / "cars.csv").write_text("Model,Powertrain,Heft,Fuel (L/100 km)\nA,gasoline,1500,6.5\n")

    def tab_to(selector):
        expect(page.locator(selector)).to_be_attached()
        for _ in range(60):
            page.keyboard.press("Tab")
            if page.locator(f"{selector}:focus").count():
                return
        raise AssertionError(f"Tab never reaches {selector}")

    with running(tmp_path, ("-m", "xl_lca", "app", "--no-browser", "--lang", "en"), ROOT) as app:
        page = visit(app, "zh-CN")
        # Early, since the browser takes a moment to start handing its file dialogs over.
        page.on("filechooser", lambda chooser: chooser.set_files(cars))
        tab_to("#task-portfolio")
        page.keyboard.press("Enter")
        tab_to("#field-file")
        page.keyboard.press("Space")
        expect(page.locator(".notice.warning")).to_have_text("Choose the column for: Curb mass (kg)")
        tab_to("#run")
        page.keyboard.press("Enter")
        expect(page.locator(".notice.warning")).to_be_focused()
        tab_to("#column-2")
        page.keyboard.type("Curb")
        expect(page.locator(".notice.warning")).to_have_count(0)
        expect(page.locator("#column-2")).to_be_focused()
        tab_to("#run")
        page.keyboard.press("Enter")
        expect(page.locator("#outcome")).to_contain_text("255.50")
        expect(page.locator(".files .name")).to_have_text("cars-portfolio.xlsx")


@pytest.mark.parametrize(("locale", "ignore"), [("en-GB", "Ignore"), ("zh-CN", "忽略")])
def test_an_odd_list_of_cars_needs_no_terminal(app, visit, tmp_path, locale, ignore):
    # The worked gasoline car: 1,500 kg, and 6.5 L/100 km.
    (cars := tmp_path / "cars.csv").write_text("Model,Powertrain,Curb mass (tons),Refrigerent\nA,Otto-X,1.5,none\n")
    page = visit(app, locale)
    page.click("#task-portfolio")
    page.set_input_files("#field-file", cars)
    page.select_option("#column-3", label=ignore)
    page.select_option("#unit-curb_mass_kg", "t")
    page.click("#chooser-assume")
    page.fill("#assume-fuel_l_100km", "6.5")
    page.keyboard.press("Tab")
    page.get_by_label("Otto-X").select_option("gasoline")
    page.click("#run")
    expect(page.locator("#outcome")).to_contain_text("255.50")


@pytest.mark.parametrize("locale", ["en-GB", "zh-CN"])
def test_the_whole_menu_fits_a_laptop(app, visit, locale):
    page = visit(app, locale)
    # What the browser and the taskbar leave of 1366 x 768.
    page.set_viewport_size({"width": 1366, "height": 640})
    expect(page.locator("#menu button").last).to_be_in_viewport(ratio=1)
