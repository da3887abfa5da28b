import shutil

from qgis.PyQt.QtWidgets import QDialogButtonBox

from misaha.ui.desktop.job_details_dialog import JobDetailsDialog
from misaha.ui.reports.job_details import JobDetails

LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"><path d="M0 0h20v10z"/></svg>'
OK, CANCEL = QDialogButtonBox.StandardButton.Ok, QDialogButtonBox.StandardButton.Cancel


def fill(project, button, **typed):
    dialog = JobDetailsDialog(project)
    for name, text in typed.items():
        dialog.boxes[name].setText(text)
    dialog.buttons.button(button).click()
    return dialog


def test_ok_sets_the_projects_variables_and_keeps_its_others(project):
    project.setCustomVariables({"other": "kept", "misaha_client": "old", "misaha_surveyor": "same"})
    project.setDirty(False)
    dialog = JobDetailsDialog(project)
    dialog.boxes["project"].setText(" ترعة ")
    dialog.boxes["checked_by"].setText("B")
    dialog.boxes["client"].clear()
    dialog.buttons.button(OK).click()
    assert project.customVariables() == {
        "other": "kept",
        "misaha_project": "ترعة",
        "misaha_surveyor": "same",
        "misaha_checked_by": "B",
    }
    assert project.isDirty()


def test_cancel_or_no_change_leaves_the_project_alone(project):
    project.setDirty(False)
    fill(project, CANCEL, client="A")
    fill(project, OK)
    assert (project.customVariables(), project.isDirty()) == ({}, False)


def test_a_logo_in_the_projects_folder_moves_with_it(project, tmp_path):
    (tmp_path / "job").mkdir()
    (tmp_path / "job/logo.svg").write_text(LOGO)
    project.setFileName(str(tmp_path / "job/job.qgs"))
    assert fill(project, OK, logo=str(tmp_path / "job/logo.svg")).preview.pixmap().height() == 72
    assert project.write()
    shutil.move(tmp_path / "job", tmp_path / "moved")
    assert project.read(str(tmp_path / "moved/job.qgs"))
    assert JobDetails.of(project).logo == str(tmp_path / "moved/logo.svg")


def test_a_file_that_is_no_picture_is_pointed_out(project, tmp_path):
    assert "cannot be read" in fill(project, CANCEL, logo=str(tmp_path)).preview.text()
