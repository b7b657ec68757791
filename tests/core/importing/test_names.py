import pytest
from hypothesis import given
from hypothesis import strategies as st

import resources
from core.importing.names import suggestion, type_of
from core.project.basics import WASTE_TYPES

NAMES = {
    "food": [
        "Food, food waste, beverages and tobacco (other than sludge)", "C. Food waste",
        "Food (including Beverage and Tobacco)", "Fruit & vegetables", "Spoiled food",
        "composition_food_organic_waste_percent", "Restos de comida", "厨余垃圾", "음식물류", "เศษอาหาร",
        "نفايات الطعام", "Food (kg/day)", "Pet food", "Food¹",
    ],
    "garden": [
        "Garden, yard and park waste", "Other (non-food) organic putrescibles", "GreenWaste", "Green",
        "B. Garden and park waste and other (non-food) putrescibles", "Grass clippings", "Twigs",
    ],
    "paper": [
        "Pulp, paper and cardboard (other than sludge)", "food-soiled paper",
        "High Grade Office Paper", "Paper towels", "Kitchen paper", "Non-Recyclable Paper", "纸类",
        "Compostable paper", "Beverage cartons", "Milk cartons", "Egg cartons", "Fruit juice cartons",
    ],
    "wood": ["Wood, wood products and straw", "D. Wood and straw waste", "Saw dust", "Wood chips"],
    "plastics": ["Plastic food containers", "Plastic straws", "PET bottles", "Compostable plastics"],
    "inert": [
        "Glass, plastic, metal, other inert waste", "E. Inert material", "Food cans", "Green glass",
        "Glass, green", "Metal and plastic", "Non-ferrous metals", "Others", "Ewaste",
        "Glass (and pottery and china)", "Vidrio verde", "Verre vert", "Synthetic rubber",
    ],
    "textiles": ["A. Paper and textiles", "Paper & textile", "Cotton clothing"],
    "nappies": ["Disposable diapers"],
    "other-organic": ["Pet waste", "Other organics"],
    "": [
        "Food and garden", "Garden and wood waste", "Non-food organics", "Food packaging",
        "Meat trays", "Food and packaging", "Garden furniture", "Green bottles", "Coffee pulp",
        "Organic fines", "Organic waste", "PPE", "Pets", "Drinking straws", "Wood ash", "Tea leaves",
        "Car park sweepings", "Paper mill rejects", "Bones and glass", "Kitchen roll", "食品包装",
        "Sim cards", "Imitation wood", "Synthetic textiles", "Polyester clothing", "Other putrescibles",
        "Plastic-free tea bags", "Artificial grass",
    ],
}  # fmt: skip


@pytest.mark.parametrize(("name", "kind"), [(n, kind) for kind in NAMES for n in NAMES[kind]])
def test_a_name_has_a_type_only_if_all_of_it_agrees(name, kind):
    assert type_of(name) == kind


@pytest.mark.parametrize("kind", WASTE_TYPES)
def test_our_own_labels_are_read_back(kind):
    assert type_of(WASTE_TYPES[kind]) == ("inert" if kind in ("rubber", "metal", "glass") else kind)


@pytest.mark.parametrize(
    ("group", "name", "kind"),
    [
        ("Glass", "Green", "inert"),
        ("Plastic", "Food containers", "plastics"),
        ("Plastic", "Garden", "plastics"),
        ("Paper", "Other", "paper"),
        ("Paper", "Nappies", "nappies"),
        ("Garden waste", "Soil", "inert"),
        ("Inorganic", "Magazines", "paper"),
        ("Other", "Textiles and leather", ""),
        ("Organics", "Other", ""),
        ("Organics", "Green", "garden"),
        ("Organics", "Food", "food"),
        ("Other organic", "Food", "food"),
        ("Other organic", "Leaves and grass", "garden"),
        ("Other organic", "Carpet", ""),
    ],
)
def test_a_group_outranks_a_word_but_not_a_substance(group, name, kind):
    assert type_of(name, group) == kind


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("Fruit pulp", "food"),
        ("Biodegradable", "other-organic"),
        ("Wood ash", "inert"),
        ("Egg shells", "food"),
        ("Christmas trees", "garden"),
        ("Cardbord", "paper"),
    ],
)
def test_a_doubtful_name_has_a_suggestion(name, kind):
    assert (type_of(name), suggestion(name)) == ("", kind)


@pytest.mark.parametrize(
    "name",
    ["Garden hose", "Artificial grass", "Food packaging", "Sugar cane bagasse", "Rock melon"],
)
def test_a_name_whose_words_point_apart_or_nowhere_has_no_suggestion(name):
    assert (type_of(name), suggestion(name)) == ("", "")


@pytest.mark.parametrize("rule", ["am0025-v04", "tool04-v06"])
def test_paper_and_textiles_gives_no_more_methane_than_either(rule):
    """AM0025 v04, table 3, has 40 % carbon for both. TOOL04, table 4, has 40 % and 24 %."""
    defaults = resources.data(f"defaults/{rule}")["default"]
    carbon = next(one["value"] for one in defaults if one["key"].endswith(".DOC"))
    assert carbon[type_of("Paper and textiles")] == {"am0025-v04": 0.40, "tool04-v06": 0.24}[rule]


@given(st.sampled_from(NAMES["food"][3:5] + NAMES["wood"]), st.text("qxz", min_size=2, max_size=6))
def test_an_unknown_word_after_a_decaying_type_puts_it_in_doubt(name, word):
    assert type_of(f"{name} {word}") == type_of(f"{word} and {name}") == ""
