"""The package answers as the command does. Each request is written out in both languages."""

import json
import random

import geopandas
import numpy as np
import pandas as pd
import pytest
from conftest import ROOT, dataset

from cohort import ConstrainedClustering, anonymize, audit, score

LINKS = [(2, 3, "together"), (4, 5, "apart"), (6, 9, "apart")]

OBJECTIVES = ["means", "median", "squared", "radius", "alike", "alike-means"]

# Each has its parameters, and its options. One of each list may be drawn.
RULES = [
    [
        ({"size_min": 12, "size_max": "50%"}, "-min-size 12 -max-size 50%"),
        ({"equal_sizes": True}, "-equal-sizes"),
        ({"size_max": [30, 20, 15]}, "-max-size 30,20,15"),
    ],
    [({"load": {"kg": ("20%", None)}}, "-load kg:20%:")],
    [
        ({"share": {"sex": {"f": (0.3, "70%")}}}, "-share sex=f:30%:70%"),
        (
            {"groups": "sex", "fairness": "proportional", "tolerance": 0.3},
            "-group-attribute sex -fairness proportional -tolerance 0.3",
        ),
        (
            {"groups": ["sex"], "group_size_min": {"f": 3}},
            "-group-attribute sex -group-min-size f=3",
        ),
    ],
    [
        ({"columns": ["y", "x", "sex"]}, "-columns y,x,sex"),
        ({"column_weights": {"x": 4, "member": 0.5}}, "-column-weights x=4,member=0.5"),
        ({"scale": "standard"}, "-scale standard"),
    ],
]

# Every request has one of these.
TIES = [
    ({"together": "family"}, "-together family"),
    ({"apart": "family"}, "-apart family"),
    ({"pin": "rep", "soft": {"pin": 2}}, "-pin rep -soft pin:2"),
    ({"friends": "friend", "id": "name"}, "-friends friend -id-attribute name"),
    ({"avoids": ["friend"], "id": "name"}, "-avoids friend -id-attribute name"),
    ({"links": LINKS}, "-links links.csv"),
]


def people(seed, rows=54):
    rng = np.random.default_rng(seed)
    names = [f"p{row}" for row in range(rows)]
    return pd.DataFrame(
        {
            "name": names,
            "x": rng.normal(size=rows),
            "y": np.where(rng.random(rows) < 0.1, np.nan, rng.normal(size=rows) * 1e3),
            "kg": rng.integers(1, 20, rows),
            "sex": rng.permutation(["f", "m"] * (rows // 2)),
            "member": rng.random(rows) < 0.5,
            "born": pd.Timestamp("2000-01-01") + pd.to_timedelta(rng.integers(0, 999, rows), "D"),
            "family": pd.array([row // 2 if row < 12 else None for row in range(rows)], "Int64"),
            "rep": [rng.choice(["Ann", "Bo", "Cé"]) if row % 3 else None for row in range(rows)],
            "friend": [names[row + 20] if row < 8 else None for row in range(rows)],
        }
    )


def assert_same(result, printed, folder):
    labels = pd.read_csv(folder / "out.csv")["cluster"].fillna(-1)
    assert result.labels.tolist() == labels.tolist()
    assert result.cost == printed["cost"]
    assert result.json["lowerBound"] == printed["lowerBound"]
    assert [rule["amount"] for rule in result.json["broken"]] == [
        rule["amount"] for rule in printed["broken"]
    ]


@pytest.mark.parametrize("seed", range(12))
def test_random_requests(seed, command, tmp_path):
    draw = random.Random(seed)
    objective = OBJECTIVES[seed % len(OBJECTIVES)]
    parameters = {"objective": objective, "random_state": seed, "search": "quick"}
    line = f"cluster in.csv -o out.csv -N 3 -objective {objective} -S {seed} -search quick"
    drawn = [draw.choice(choices) for choices in RULES if draw.random() < 0.5]
    for given, words in [TIES[(seed + seed // len(TIES)) % len(TIES)], *drawn]:
        parameters |= given
        line += " " + words
    table = people(seed)
    links = pd.DataFrame([(a + 1, b + 1, link) for a, b, link in LINKS], columns=["a", "b", "link"])
    printed = command(line, **{"in": table, "links": links})
    assert_same(ConstrainedClustering(3, **parameters).fit(table).result_, printed, tmp_path)


def test_sites_and_distances(command, tmp_path):
    towns, clinics, minutes = map(dataset, ("towns", "clinics", "minutes"))
    printed = command(
        "cluster towns.csv -o out.csv -N 4 -objective median -id-attribute id -sites clinics.csv"
        " -distances minutes.csv -load people::capacity -search quick",
        towns=towns,
        clinics=clinics,
        minutes=minutes,
    )
    model = ConstrainedClustering(
        4, objective="median", load={"people": (None, "capacity")}, search="quick"
    )
    model.set_params(id="id", sites=clinics, distances=minutes)
    assert_same(model.fit(towns).result_, printed, tmp_path)
    matrix = minutes.pivot(index="from", columns="to", values="minutes")
    model.set_params(id=None, sites=clinics.set_index("id"), distances=matrix)
    assert_same(model.fit(towns.set_index("id")).result_, printed, tmp_path)
    with pytest.raises(ValueError, match="cannot label new rows"):
        model.predict(towns)


def test_a_map(command, tmp_path):
    source = ROOT / "datasets" / "wards.geojson"
    (tmp_path / "wards.geojson").write_bytes(source.read_bytes())
    printed = command(
        "cluster wards.geojson -o out.csv -N 4 -load population:20%:30% -contiguous touching"
        " -contiguous ferry.csv -search quick",
        ferry=dataset("ferry"),
    )
    wards = geopandas.GeoDataFrame.from_features(json.loads(source.read_text()), crs=4326)
    model = ConstrainedClustering(
        4, load={"population": ("20%", "30%")}, contiguous=["touching", (43, 33)], search="quick"
    )
    assert_same(model.fit(wards).result_, printed, tmp_path)
    projected = wards.to_crs(3857).rename_geometry("shape")
    assert model.fit(projected).inertia_ == pytest.approx(printed["cost"])
    free = ConstrainedClustering(3, search="quick").fit(wards)
    assert free.predict(projected).tolist() == free.labels_.tolist()
    assert -free.score(wards) == pytest.approx(free.inertia_)


def test_new_rows(command, tmp_path):
    old, new = people(1), people(2).assign(sex=["f", "x", None] * 18)
    columns = ["x", "y", "sex", "member"]
    command(f"cluster old.csv -N 4 -columns {','.join(columns)} -save m.json", old=old)
    command("assign m.json new.csv -o out.csv", new=new)
    labels = ConstrainedClustering(4, columns=columns).fit(old).predict(new[columns[::-1]])
    assert labels.tolist() == pd.read_csv(tmp_path / "out.csv")["cluster"].tolist()


def test_scoring(command, tmp_path):
    accounts = dataset("accounts")
    printed = command(
        "score in.csv -plan territory -load workload:24%:26% -o out.csv", **{"in": accounts}
    )
    load = {"workload": ("24%", "26%")}
    result = score(accounts, "territory", load=load)
    assert_same(result, printed, tmp_path)
    assert not result.holds
    apart = score(accounts.drop(columns="territory"), accounts["territory"], load=load)
    assert apart.cost == result.cost


def test_a_release_and_its_audit(command, tmp_path, patients):
    districts = dataset("districts", sep=";", header=None)
    districts.to_csv(tmp_path / "districts.csv", sep=";", header=False, index=False)
    rules = "-columns age,sex,district -min-size 5 -group-attribute diagnosis -distinct 3"
    printed = command(
        f"anonymize in.csv -o out.csv {rules} -identifiers patient -aggregate range -search quick"
        " -hierarchy district=districts.csv",
        **{"in": patients},
    )
    given = {"columns": ["age", "sex", "district"], "size_min": 5}
    given |= {"sensitive": "diagnosis", "distinct": 3}
    release = anonymize(
        patients,
        **given,
        identifiers="patient",
        aggregate="range",
        search="quick",
        hierarchies={"district": districts},
    )
    assert release.table.to_csv(index=False) == (tmp_path / "out.csv").read_text()
    assert release.loss == printed["loss"]
    audited = command(f"audit out.csv {rules}")
    for field, value in audit(release.table, **given).json.items():
        assert value == audited[field] or field in ("report", "firstLinesAtRisk")
