"""The Delivery page: subscribers, the seal, and who has had what."""
