package notes;
