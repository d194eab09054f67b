"""A result folder's tables as pandas reads them."""

from __future__ import annotations

import json
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._errors import BadInputError
from ._java import StrPath

if TYPE_CHECKING:
    from pandas import DataFrame

NEWEST_FORMAT = 3

TEXT_COLUMNS = ("variant", "node", "metric", "unit", "cell", "macro_user")
"""These hold names, even if a name is ``1`` or ``NA``."""


class Results:
    """A finished study. Each table is a DataFrame with the columns of its CSV file."""

    def __init__(self, folder: StrPath) -> None:
        self.folder = Path(folder).resolve()
        """The result folder."""

        self._record = self._read_record()
        self.name: str = self._record["name"]
        """The scenario's name."""

        self.version: str = self._record["hetsim"]
        """The version of hetsim that ran the replications."""

        self.warnings: list[str] = self._record["warnings"]
        """What the run warned of."""

        self.goal: dict[str, Any] | None = self._record.get("goal")
        """The case that the scenario's goal picked, as ``run.json`` has it."""

    def _read_record(self) -> dict[str, Any]:
        file = self.folder / "run.json"
        try:
            record = json.loads(file.read_text(encoding="utf-8"))
            if record["format"] > NEWEST_FORMAT:
                raise BadInputError(f"{file} is of a newer hetsim. Upgrade the package.")
            return {key: record[key] for key in ("name", "hetsim", "warnings", *record)}
        except (FileNotFoundError, NotADirectoryError):
            raise BadInputError(
                f"{self.folder} holds no finished study. Name a result folder, or finish its run."
            ) from None
        except (OSError, UnicodeError, json.JSONDecodeError, KeyError, TypeError) as error:
            raise BadInputError(f"{file} is damaged ({error!r}). Run the study again.") from None

    @property
    def report(self) -> Path:
        """The report, a page to open in a browser."""
        return self.folder / "report.html"

    @cached_property
    def summary(self) -> DataFrame:
        """Each metric of each group or named node, with its 95 % interval."""
        return self._table("summary")

    @cached_property
    def nodes(self) -> DataFrame:
        """The same for each member of a group."""
        return self._table("nodes")

    @cached_property
    def comparison(self) -> DataFrame:
        """Each variant's paired difference from the first."""
        return self._table("comparison")

    @cached_property
    def percentiles(self) -> DataFrame:
        """The percentiles 5, 10 … 95 over single users."""
        return self._table("percentiles")

    @cached_property
    def replications(self) -> DataFrame:
        """Each replication's values."""
        return self._table("replications")

    @cached_property
    def histograms(self) -> DataFrame:
        """The counts behind the report's distributions."""
        return self._table("histograms")

    @cached_property
    def samples(self) -> DataFrame:
        """Each single user's value in each replication."""
        return self._table("samples", "Run the study again with samples=True, or --samples.")

    @cached_property
    def trace(self) -> DataFrame:
        """Each subblock of the first replication."""
        return self._table("trace", "Run the study again with trace=True, or --trace.")

    def _table(self, name: str, mend: str = "The run that wrote it did not make one.") -> DataFrame:
        import pandas

        if self._read_record() != self._record:
            # Its tables would not go with those that were read before.
            raise BadInputError(f"Another run has written to {self.folder}. Open it again.")
        file = self.folder / f"{name}.csv"
        if not file.is_file():
            raise BadInputError(f"{self.folder} has no {file.name}. {mend}")
        table = pandas.read_csv(
            file,
            dtype=dict.fromkeys(TEXT_COLUMNS, str),
            keep_default_na=False,
            na_values=[""],
            float_precision="round_trip",
            low_memory=False,
        )
        for column in table.columns:
            if pandas.api.types.is_string_dtype(table[column].dtype):
                # The files guard text that a spreadsheet would take for a formula.
                table[column] = table[column].str.replace("^'", "", regex=True)
        return table

    def __repr__(self) -> str:
        return f"hetsim.open({str(self.folder)!r})"


def open(folder: StrPath) -> Results:
    """Opens a result folder, which needs no Java.

    Raises:
        BadInputError: The folder holds no finished study.
    """
    return Results(folder)
