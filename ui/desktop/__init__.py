"""The menu, the review dock and the job."""
