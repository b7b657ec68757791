"""The physical plant: its streams, products and energy. It knows no rule."""
