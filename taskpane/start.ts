if (typeof Office !== "undefined") void Office.onReady();
