"""Questions asked of a result: what if an input were different?"""
