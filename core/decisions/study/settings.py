"""The settings of a study, and those of each of its simulations."""

from __future__ import annotations

from dataclasses import dataclass

from ...clean_network import Network
from ...control.settings import ControlSettings
from ...engine.models import MODELS
from ...errors import InputError
from ...language import tr, tr_later
from ...options import named, setting
from ...parallel.settings import Execution
from ...simulation.requirements import unsupported_by, without_idle
from ...simulation.settings import DiseaseSettings, Settings
from ...trade.measures.outcome import MeasureSettings

USUAL_MODELS = ("farm", "greenwood", "reed-frost")


@dataclass(frozen=True, init=False)
class StudySettings(Execution, MeasureSettings, ControlSettings, DiseaseSettings):
    """What the command `study` takes. The risk of `model` is the one set against the measures."""

    models: tuple[str, ...] = setting(
        "choice",
        tr_later("Models to compare"),
        tr_later("None chosen is farm, greenwood and reed-frost, as far as the data allows."),
        many=True,
        choices=tuple(MODELS),
    )
    skip_months: bool = setting(
        "flag",
        tr_later("Skip the months"),
        tr_later("Do not also simulate 28 days from the start of each month of the GTAs."),
    )
    last_day_risk: bool = setting(
        "flag",
        tr_later("Take the risk on the last day"),
        tr_later(
            "Set the measures against vulnerability even with recovery or control, as Pena did."
        ),
    )

    def validate(self) -> None:
        super().validate()
        self.as_type(Settings, model=None)

    def with_models_for(self, network: Network) -> StudySettings:
        """These settings with the models filled in. Each setting must mean something in one."""
        chosen = self.models or [
            name
            for name in USUAL_MODELS
            if not MODELS[name].obstacle(network.has_quantities, network.has_herds)
        ]
        models = [name for name in MODELS if name in chosen or name == self.model]
        for name in unsupported_by(models[0]):
            if self.is_set(name) and all(name in unsupported_by(model) for model in models):
                message = tr("The setting {name} has no meaning in the model {model}. Remove it.")
                raise InputError(message.format(name=named(name), model=", ".join(models)))
        main = self.model_for(network)
        return self.replace(models=models, model=main if main in models else models[0])

    def of_model(self, model: str) -> Settings:
        """The settings of one simulation, without those that mean nothing in its model."""
        described = Settings.describe()
        values = {name: value for name, value in vars(self).items() if name in described}
        return Settings(**without_idle(described, {**values, "model": model}, described))
