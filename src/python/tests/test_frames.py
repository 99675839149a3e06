"""DataFrames of many shapes, and what comes back for them."""

import html
import pickle

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely

from cohort import ConstrainedClustering, InfeasibleError, anonymize, audit, score
from cohort._child import CHILD


def quick(*arguments, **parameters):
    return ConstrainedClustering(*arguments, search="quick", **parameters)


@pytest.mark.parametrize(
    "labels",
    [
        ["a,b", "c:d=1", " größe\n年 ", ""],
        [3, 2, 1, 0],
        [("p", 1), ("p", 2), ("q", 1), ("q", 2)],
        [1.5, "-N", "%s", pd.Timestamp("2020-01-01")],
    ],
)
def test_any_label_names_a_column(labels, players):
    def fit(table):
        age, skill, sex, family = table.columns
        return quick(
            3,
            columns=[skill, age],
            column_weights={age: 2},
            load={skill: ("30%", None)},
            share={sex: {"female": (0.4, 0.6)}},
            groups=[sex],
            group_size_min=2,
            together=family,
        ).fit(table)

    plain = players[["age", "skill", "sex", "family"]]
    odd = plain.set_axis(pd.Index(labels), axis=1)
    expected, model = fit(plain), fit(odd)
    assert model.labels_.tolist() == expected.labels_.tolist()
    assert model.result_.columns == labels[:2]
    assert model.cluster_centers_.tolist() == expected.cluster_centers_.tolist()
    assert model.predict(odd).tolist() == expected.predict(plain).tolist()
    assert not any("\ufdd0" <= sign <= "\ufdef" for sign in model.result_.report)


def test_two_columns_of_one_name_are_refused(players):
    with pytest.raises(ValueError, match="several columns called 'age'"):
        quick(2).fit(players[["age", "age"]])


def test_dtypes_do_not_change_the_labels(players):
    players.loc[::7, "age"] = np.nan
    players["tall"] = players["skill"] > 50
    expected = quick(3, together="family").fit_predict(players).tolist()
    others = [
        players.convert_dtypes(),
        players.astype(object),
        players.astype({"sex": "category", "family": "category", "age": "float32"}),
        players.assign(age=pd.arrays.SparseArray(players["age"]), empty=np.nan),
        players.assign(seen=pd.date_range("2020-01-01", periods=60, freq="5h", tz="Asia/Tokyo")),
        players.assign(player=[[name] for name in players["player"]]),
    ]
    for other in others:
        assert quick(3, together="family").fit_predict(other).tolist() == expected


def test_numbers_can_be_categories_and_large_identifiers():
    table = pd.DataFrame({"zip": pd.Categorical([1, 2, 900, 1, 2, 900]), "x": 0.0})
    assert quick(3).fit(table).inertia_ == 0
    assert quick(2).fit(table).inertia_ > 0.5
    table = pd.DataFrame({"x": [0, 0, 9, 9], "key": [2**60, 2**60 + 1] * 2})
    labels = quick(2, together="key").fit_predict(table)
    assert labels[0] == labels[2] != labels[1] == labels[3]


def test_an_infinity_is_refused_where_it_counts(players):
    table = players.assign(ratio=[1.0] * 59 + [np.inf])
    with pytest.raises(ValueError, match=r"59 .* 'ratio'"):
        quick(2).fit(table)
    assert quick(2, columns="age").fit(table).n_clusters_ == 2


@pytest.mark.parametrize(
    "index",
    [
        pd.Index([30, 10, 20, 0]),
        pd.Index(["é", "NA", "b, c", "0"]),
        pd.MultiIndex.from_product([["a", "b"], [1, 2]]),
    ],
)
def test_rows_go_by_the_index(index):
    table = pd.DataFrame({"x": [0, 1, 10, 11]}, index=index)
    links = [(index[0], index[1], "apart"), (index[1], index[3], "together")]
    labels = quick(2, links=links).fit(table).result_.labels
    assert labels.index.equals(index)
    assert labels.iloc[0] != labels.iloc[1] == labels.iloc[3]
    broken = score(table, [0, 0, 1, 0], links=links).broken
    assert broken["rows"].tolist() == [[index[0], index[1]]]


def test_a_gap_among_whole_friends_does_not_hide_them():
    table = pd.DataFrame({"x": [0, 1, 10, 11], "friend": [2, None, None, 1]})
    labels = quick(2, friends="friend").fit_predict(table)
    assert labels[0] == labels[2] != labels[1] == labels[3]


def test_outliers_are_minus_one_in_both_directions():
    table = pd.DataFrame({"x": [0, 1, 10, 11, 500]})
    model = quick(2, outliers=1).fit(table)
    assert model.labels_[4] == -1
    assert score(table, model.labels_, outliers=1).cost == pytest.approx(model.inertia_)


def test_borrowed_rows_have_shares():
    table = pd.DataFrame({"x": [0, 1, 2, 3, 50, 51]}, index=list("abcdef"))
    shares = quick(2, size_min=4, overlap="two").fit(table).result_.shares
    assert sorted(shares.index) == ["c", "c", "d", "d"]
    assert shares["amount"].tolist() == [1] * 4


def test_shapes_without_a_crs_give_neighbours():
    strip = geopandas.GeoDataFrame(
        {"income": [0, 9, 9, 0, 0, 0]},
        geometry=[shapely.box(500 * x, 0, 500 * x + 500, 500) for x in range(6)],
    )
    labels = quick(2, contiguous="touching").fit_predict(strip)
    assert labels.tolist() in ([0, 0, 0, 1, 1, 1], [1, 1, 1, 0, 0, 0])


def test_an_island_is_named_by_the_pair_that_joins_it():
    land = geopandas.GeoDataFrame(
        {"income": [0, 1, 2, 3]}, geometry=[shapely.box(x, 0, x + 1, 1) for x in (0, 1, 2, 500)]
    )
    model = quick(2, equal_sizes=True, contiguous="touching")
    with pytest.raises(InfeasibleError, match="a,b\n3,2"):
        model.fit(land)
    labels = model.set_params(contiguous=["touching", (3, 2)]).fit_predict(land)
    assert labels[0] == labels[1] != labels[2] == labels[3]
    table = pd.DataFrame({"income": land["income"]})
    model.set_params(contiguous=[land.iloc[::-1].set_crs(3857), (3, 2)])
    assert model.fit_predict(table).tolist() == labels.tolist()


def test_labels_are_not_taken_for_numbered_sites():
    table = pd.DataFrame({"x": [0, 1, 10, 11]}, index=list("abcd"))
    given = {"sites": pd.DataFrame({"x": [50, 60, 0, 10]}), "links": [("a", "b", "together")]}
    model = quick(2, **given).fit(table)
    assert sorted(model.result_.clusters["name"]) == ["2", "3"]
    assert score(table, model.labels_, **given).cost == model.inertia_


def test_the_page_is_drawn_on_demand_and_outlives_java_once_shown(players):
    table = players.rename(columns={"age": "<b>age, in years</b>"})
    shown, unseen = (quick(2, equal_sizes=True, prices=True).fit(table) for _ in range(2))
    page = shown.result_.html()
    assert "60 rows in 2 clusters" in page
    assert "&lt;b&gt;age, in years" in page
    assert html.escape(page) in shown.result_._repr_html_()
    saved = pickle.dumps([shown, unseen])
    CHILD.end()
    shown, unseen = pickle.loads(saved)
    assert unseen.predict(table).tolist() == shown.predict(table).tolist()
    assert shown.result_.html() == page
    assert html.escape(unseen.result_.report) in unseen.result_.html()


@pytest.mark.parametrize(
    "rule",
    [
        {"objective": "alike", "friends": "friend"},
        {"objective": "median", "links": [("Kid0", "Kid1", "apart")]},
        {"links": [("Kid0", "Kid1", "apart"), ("Kid0", "Kid1", "together")], "soft": "links"},
    ],
)
def test_only_id_names_the_rows_in_a_report(rule):
    names = pd.Index([f"Kid{row}" for row in range(12)], name="child")
    table = pd.DataFrame({"x": range(12), "friend": names[np.arange(12) ^ 1]}, index=names)
    unasked, asked = (quick(2, id=id, **rule).fit(table).result_ for id in (None, "child"))
    assert unasked.labels.equals(asked.labels)
    assert "Kid" not in unasked.report + unasked.html()
    assert 'class="members"' not in unasked.html()
    assert 'class="members"' in asked.html()
    assert all(name in asked.html() for name in names)


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ({"columns": "Line %s"}, "^Row 1 has .* in column 'Line %s'"),
        ({"columns": "x", "contiguous": "touching"}, "a GeoDataFrame, .* a list of pairs"),
        ({"columns": "x", "share": {"x": {1: (40, 60)}}}, "shares from 0 to 1, .* not 40"),
    ],
)
def test_a_mistake_is_told_in_pythons_words(rule, words):
    table = pd.DataFrame({"x": [0, 1, 2], "Line %s": [0, np.inf, 1]})
    with pytest.raises(ValueError, match=words):
        quick(2, **rule).fit(table if rule["columns"] != "x" else table[["x"]])


def test_a_release_is_reported_in_pythons_words(patients):
    report = anonymize(patients, identifiers="patient", columns="age", keep="sex").report
    assert "(named in keep;" in report
    assert "-keep" not in report


def test_a_release_keeps_no_trace_of_the_source(patients):
    source = patients.set_index("patient").astype({"district": "category"})
    source["town"] = pd.Categorical(["Rare", *["Common"] * 399], ["Rare", "Unused", "Common"])
    source.attrs["origin"] = "ward 7"
    release = anonymize(
        source, identifiers="patient", columns=["age", "sex", "town"], size_min=5, search="quick"
    )
    table = release.table
    assert table.index.equals(pd.RangeIndex(400))
    assert table[["patient", "district", "diagnosis"]].isna().all(axis=None)
    assert table["age"].is_monotonic_increasing
    assert table.groupby(["age", "sex", "town"], observed=True).size().min() >= 5
    release.html()
    saved = pickle.dumps(release)
    for secret in ("Rare", "Unused", "ward 7", source.index[0]):
        assert secret.encode() not in saved


def test_raw_columns_keep_their_values():
    rng = np.random.default_rng(0)
    kept = pd.DataFrame(
        {
            "count": pd.array([None, *range(19)], "Int64"),
            "key": 2**60 + np.arange(20),
            "ratio": rng.random(20),
            "narrow": np.float32(0.1),
            "flag": rng.random(20) < 0.5,
            "day": pd.date_range("2020-01-01", periods=20, tz="Europe/Paris"),
            "note": ["=1+1", 'naïve, "quoted"', "007", None] * 5,
        }
    )
    source = kept.assign(age=rng.integers(20, 70, 20))
    table = anonymize(source, person="none", keep=kept.columns, search="quick").table
    found = table.sort_values("key", ignore_index=True)[kept.columns]
    pd.testing.assert_frame_equal(found, kept.assign(narrow=0.1), check_exact=True)


def test_a_release_needs_its_people_and_takes_no_shapes(patients):
    with pytest.raises(ValueError, match='person="none"'):
        anonymize(patients)
    with pytest.raises(ValueError, match="holds shapes"):
        anonymize(geopandas.GeoDataFrame(geometry=[shapely.Point(0, 0)] * 5), person="none")


def test_an_audit_counts_as_pandas_does(patients):
    sizes = patients.groupby(["age", "sex"]).size()
    found = audit(patients, columns=["age", "sex"], size_min=2)
    assert not found
    assert (found.smallest_class, found.unique_rows) == (sizes.min(), (sizes == 1).sum())
    assert "An audit of 400 rows" in found.html()
