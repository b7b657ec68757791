"""What a check may read and what it reports. The checks stand with the rules that ask for them."""
