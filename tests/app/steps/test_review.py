from core.project.fields import Step


def test_a_warning_is_answered_in_the_window(at_ipoh):
    at_ipoh.go(Step.ADDITIONALITY)
    assert "not shown" in at_ipoh.page.verdict.headline.text()
    at_ipoh.go(Step.REVIEW)
    at_ipoh.type("Justification of sensitivity crossing", "Prices are fixed by contract.")
    at_ipoh.go(Step.ADDITIONALITY)
    assert "The project is additional" in at_ipoh.page.verdict.headline.text()


def test_every_finding_leads_to_a_field_on_the_screen(user, example):
    user.window.document.replace(example)
    user.window.files.opened.emit()
    for finding in user.window.document.findings:
        user.window.wizard.reveal(finding.path)
        widget = user.page.reveal(finding.path)
        assert widget is not None, finding
        assert widget.isVisibleTo(user.page), finding


def test_claims_stand_beside_our_figures(at_ipoh):
    at_ipoh.go(Step.REVIEW)
    at_ipoh.page.tabs.setCurrentIndex(1)
    at_ipoh.fill("Claimed yearly figures", 0, 1, "27000")
    assert [cell.text for cell in at_ipoh.page.compared.cells[0]] == [
        "B.6.4",
        "27,000",
        "26,144",
        "856",
        "✕ Differs",
    ]


def test_a_justification_lapses_with_its_figure_and_can_be_confirmed(at_ipoh):
    def shown():
        at_ipoh.go(Step.ADDITIONALITY)
        return "The project is additional" in at_ipoh.page.verdict.headline.text()

    at_ipoh.go(Step.REVIEW)
    at_ipoh.type("Justification of sensitivity crossing", "Prices are fixed by contract.")
    at_ipoh.go(Step.FINANCE)
    at_ipoh.type("Tax on profit", "5")
    assert not shown()
    at_ipoh.go(Step.REVIEW)
    box = at_ipoh.find("Justification of sensitivity crossing")
    assert box.toPlainText() == "Prices are fixed by contract."
    at_ipoh.click("It still holds")
    assert shown()
