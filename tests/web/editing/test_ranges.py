from drivesel.language.files import bundled_folder
from tests.web.editing.specialist import Specialist, files_in


def test_a_bundled_factor_outside_its_range_is_not_saved(editing, house):
    specialist, table = Specialist(*editing(bundled_folder(), house)), "helical-factors/helical_f1"
    opened = specialist.open(table)
    assert (opened["label"], opened["range"]) == ("Continuous-duty factor, helical", "from 0.5 up to 20")
    for cell in ("-1", "0", "125"):
        reply = specialist.post("save", specialist.edit(cell, 0, 0, table))
        assert reply.is_client_error
        assert "outside the range: from 0.5 up to 20" in reply.text
    assert files_in(house) == {}
