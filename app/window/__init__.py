"""The main window and what stands in it whatever the step: menus, start page and results."""
