"""From a node to what is said of its mechanism."""

from typing import Any, assert_never

from drivesel.evaluation.views import View
from drivesel.explain.mechanisms import cases, curve, formula, lookup, series, table
from drivesel.explain.mechanisms.interface import Explainer
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.curve import Curve
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.series import SizeSeries
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Column, Input, Node


def explainer_of(node: Node, view: View) -> Explainer[Any]:
    match how := node.how:
        case Formula() | Input() | Column():
            return formula.FormulaExplainer(node, next(how.terms(), None), view)
        case Table():
            return table.TableExplainer(node, how, view)
        case Cases():
            return cases.CasesExplainer(node, how, view)
        case Lookup():
            return lookup.LookupExplainer(node, how, view)
        case Curve():
            return curve.CurveExplainer(node, how, view)
        case SizeSeries():
            return series.SeriesExplainer(node, how, view)
        case _:
            assert_never(how)
