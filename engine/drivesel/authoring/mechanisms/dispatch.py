"""From the nodes of a pack to what is known of their mechanisms."""

from typing import Any, assert_never

from drivesel.authoring.analysis.domains import Domain, TermDomains, declared_domain, in_range
from drivesel.authoring.mechanisms import cases, curve, formula, lookup, series, table
from drivesel.authoring.mechanisms.interface import Rule
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.curve import Curve
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.series import SizeSeries
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Column, Input, Node, Pack


def rule_of(node: Node) -> Rule[Any] | None:
    match how := node.how:
        case Input() | Column():
            return None
        case Formula():
            return formula.FormulaRule(node, how)
        case Table():
            return table.TableRule(node, how)
        case Cases():
            return cases.CasesRule(node, how)
        case Lookup():
            return lookup.LookupRule(node, how)
        case Curve():
            return curve.CurveRule(node, how)
        case SizeSeries():
            return series.SeriesRule(node, how)
        case _:
            assert_never(how)


class Domains(TermDomains):
    def __init__(self, pack: Pack) -> None:
        self.of_name = {}
        for name, node in pack.nodes.items():
            found = (
                in_range(rule.possible_values(self), node.type)
                if (rule := rule_of(node))
                else declared_domain(node.type)
            )
            self.of_name[name] = Domain(found.intervals, whole=True) if node.type.kind == "integer" else found
