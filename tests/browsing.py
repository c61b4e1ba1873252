"""Headless Chromium, and what a reviewer does in it."""

import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

MARKUP = "</script><img src=x onerror=\"document.title='ran'\"><!--"


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        pytest.skip("needs Chromium to test the pages: apt-get install chromium")
    expect.set_options(timeout=20_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@contextmanager
def watched(browser, may_load, *tolerated, **options):
    """A page that fails the test if it logs an error, or asks for what it may not load."""
    context = browser.new_context(viewport={"width": 1280, "height": 800}, **options)
    page = context.new_page()
    page.set_default_timeout(20_000)
    faults, requests = [], []
    page.on("pageerror", faults.append)
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    context.on("request", lambda request: requests.append(request.url.partition("#")[0]))
    yield page
    context.close()
    assert [fault for fault in faults if not any(text in str(fault) for text in tolerated)] == []
    assert [url for url in requests if not may_load(url)] == []


def press(page, name):
    page.get_by_role("button", name=name).click()


def save(page, reason):
    page.get_by_label("Reason").fill(reason)
    press(page, "Save")


def export(page, folder):
    with page.expect_download() as download:
        press(page, "Export")
    download.value.save_as(folder / download.value.suggested_filename)
    return folder / download.value.suggested_filename


def listed(page):
    return page.locator("#list li:not([hidden])")
