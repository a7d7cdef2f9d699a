design:
<<<<<<< ours
  seed: 1
=======
  seed: 2
>>>>>>> theirs
