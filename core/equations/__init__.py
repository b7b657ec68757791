"""The published equations, as small cited functions of terms."""
